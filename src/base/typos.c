#include "base/typos.h"

static int least(int a, int b)
{
    return a < b ? a : b;
}

int typos_between(Span a, Span b)
{
    int cost[TYPOS_LONGEST + 1][TYPOS_LONGEST + 1];
    int rows = (int)span_size(a), columns = (int)span_size(b);
    for (int i = 0; i <= rows; i++)
        for (int j = 0; j <= columns; j++) {
            cost[i][j] = i + j;
            if (i && j)
                cost[i][j] = least(least(cost[i - 1][j], cost[i][j - 1]) + 1,
                                   cost[i - 1][j - 1] + (a.start[i - 1] != b.start[j - 1]));
            if (i > 1 && j > 1 && a.start[i - 1] == b.start[j - 2] &&
                a.start[i - 2] == b.start[j - 1])
                cost[i][j] = least(cost[i][j], cost[i - 2][j - 2] + 1);
        }
    return cost[rows][columns];
}
