package ejsp.io.prices;

import ejsp.io.table.SheetCell;
import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDateTime;
import java.util.List;

/**
 * A price per kWh for a stretch on the plant's clock.
 *
 * @param cell where it comes from, for messages
 */
record PriceSlot(SheetCell cell, LocalDateTime from, LocalDateTime to, BigDecimal price) {
  static BigDecimal meanOf(List<PriceSlot> slots) {
    return slots.stream()
        .map(PriceSlot::price)
        .reduce(BigDecimal.ZERO, BigDecimal::add)
        .divide(BigDecimal.valueOf(slots.size()), MathContext.DECIMAL64);
  }
}
