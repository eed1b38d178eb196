% Tables as Octave writes them.
d = dlmread("points.csv", ",", 1, 0);
z = d;
z(:, 4) = d(:, 4) * (1 + 1e-17i);
save("-ascii", "-double", "octave-ascii.txt", "d");
save_header_format_string("# Created by Octave");
save("-text", "octave-text.txt", "z");
csvwrite("octave-complex.csv", z);
format long e
file = fopen("octave-display.txt", "w");
fputs(file, evalc("tic; d, toc"));
fclose(file);
