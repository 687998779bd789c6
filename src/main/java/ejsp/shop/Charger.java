package ejsp.shop;

/** Where a vehicle fills its battery. It takes one vehicle at a time. */
public record Charger(String id, String location) {
  public Charger {
    Require.name("a charger's id", id);
    Require.name("a charger's location", location);
  }
}
