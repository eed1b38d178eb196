// The header compiles as C++, and its functions link.
#include <conical.h>

int main()
{
    double p = 0;
    const ConicalStatus status = conical_p(1, 0, 2.5, &p);
    return status == CONICAL_OK && p == 1 ? 0 : 1;
}
