package ejsp.io.prices;

import ejsp.io.table.SheetCell;
import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/**
 * A row of a file of prices, with its times as they are written.
 *
 * @param cell the cell of its time, for messages
 * @param offset from UTC, if the row states it
 * @param end null if the row states none. It may be wrong
 * @param price per kWh, in the currency's major unit; null if it is not known
 */
record Quote(
    SheetCell cell,
    LocalDateTime start,
    @Nullable ZoneOffset offset,
    @Nullable LocalDateTime end,
    @Nullable BigDecimal price) {}
