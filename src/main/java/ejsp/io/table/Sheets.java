package ejsp.io.table;

import java.util.List;
import java.util.Map;

/**
 * The sheets or files that hold a shop.
 *
 * @param routes one sheet, or two that hold a grid each
 */
record Sheets(List<Sheet> routes, Map<Topic, Sheet> others) {}
