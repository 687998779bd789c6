/**
 * Shops as tables, in a workbook or a folder of CSV files; see {@code docs/workbooks.md}. Both
 * become {@code Sheet}s of cells that know their place, and one reader makes a shop of those.
 * Internal: use {@code ejsp.io.ShopFiles}.
 */
@Internal
@NullMarked
package ejsp.io.table;

import ejsp.Internal;
import org.jspecify.annotations.NullMarked;
