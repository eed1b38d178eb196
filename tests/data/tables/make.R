# Tables as R writes them.
d <- read.csv("points.csv")
d$R <- NA
write.csv(d[c("m", "tau", "x", "P", "R")], "r-write-csv.csv")
write.csv2(d, "r-write-csv2.csv")
write.table(d, "r-write-table.txt")
write.table(d[c("m", "tau", "x", "P", "R")], "r-write-table.csv", sep = ",", na = "")
write.table(d[1:4], "r-no-names.txt", col.names = FALSE)
writeLines(capture.output(print(d, digits = 17), system.time(0)), "r-print.txt")
writeLines(capture.output(print(unname(as.matrix(d[1:4])), digits = 17)), "r-matrix.txt")
write.csv(transform(d[1:4], P = complex(real = P, imaginary = 0)), "r-complex.csv")
write.csv(unname(as.matrix(d[1:4])), "r-unnamed.csv")
