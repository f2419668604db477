#include <stdio.h>

int report(const char *name, int count) {
    // 9. Imports. Press o, type  count += name.len  and accept: the #include
    //    for strlen comes too.

    // 10. Extract a variable. Select what is in the inner ( ) below with vi(
    //     and press Space a. Type a name, and both places follow.
    printf("%s: %d\n", name, 2 * (count + 1));
    return count;
}

// :Sprig inspect shows what sprig sees at the cursor.
