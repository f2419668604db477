#include <stdio.h>

int total(const int *sizes, int count) {
    int sum = 0;
    /* 1. Press o on this line, type  sum += sizes[0]  and Enter. */

    /* 2. Press o, type  count.fori  then CTRL-N CTRL-Y. */

    /* 3. Press o, type  if (sum > count  then CTRL-L. */

    /* 4. In the call, press Space t twice. */
    printf("%d in %d files\n", sum, count);

    /* 5. Press o, type  sum.return  and accept. */
}
