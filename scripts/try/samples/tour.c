#include <stdio.h>

int report(const char *name, int count) {
    // 9. Imports. Type  count += name.len  and accept: an #include comes too.

    // 10. Extract a variable. Select  count + 1  below with v, and press Space a
    //     and Enter. Type a name, and both places follow.
    printf("%s: %d\n", name, count + 1);
    return count;
}

// :Sprig inspect shows what sprig sees at the cursor, and :help sprig has the rest.
// To try a file of your own: deno task try <file>
