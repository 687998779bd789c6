package ejsp.io.prices;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

/** Each publisher's layout, across both changes of clocks. */
class PriceLayoutsTest extends Downloads {
  private static final String OLDER =
      "\"MTU (CET/CEST)\",\"Day-ahead Price [EUR/MWh]\",\"Currency\",\"BZN|FR\"\n";
  private static final String NEWER =
      "MTU (CET/CEST),Area,Sequence,Day-ahead Price (EUR/MWh),Intraday Period (CET/CEST),Intraday Price (EUR/MWh)\n";
  private static final String SMARD =
      "\uFEFFDatum von;Datum bis;Deutschland/Luxemburg [€/MWh] Originalauflösungen;"
          + "∅ Anrainer DE/LU [€/MWh] Originalauflösungen;Österreich [€/MWh] Originalauflösungen\n";
  private static final String NORD_POOL =
      "Elspot Prices in DKK/MWh,,,,\nData was last updated 31-12-2027,,,,\nDate,Hours,SYS,SE1,FI\n";

  @Test
  void olderEntsoeInSpring() {
    String rows =
        """
        "28.03.2027 00:00 - 28.03.2027 01:00","41.88","EUR"
        "28.03.2027 01:00 - 28.03.2027 02:00","-5","EUR"
        "28.03.2027 02:00 - 28.03.2027 03:00","",""
        "28.03.2027 03:00 - 28.03.2027 04:00","30","EUR"
        "28.03.2027 04:00 - 28.03.2027 05:00","30","EUR"
        "28.03.2027 05:00 - 28.03.2027 06:00","-",""
        "28.03.2027 06:00 - 28.03.2027 07:00","n/e",""
        """;
    assertThat(read(SPRING, OLDER + rows)).isEqualTo("0=0.04188 60=-0.005 180=0.03 240=0.03");
    assertThat(tariff.currency()).isEqualTo("EUR");
    assertThat(tariff.end()).hasValue(300);
    assertThat(notes).isEmpty();
  }

  @Test
  void olderEntsoeInAutumn() {
    String rows =
        """
        "31.10.2027 01:00 - 31.10.2027 02:00","10","EUR"
        "31.10.2027 02:00 - 31.10.2027 03:00","20","EUR"
        "31.10.2027 02:00 - 31.10.2027 03:00","50","EUR"
        "31.10.2027 03:00 - 31.10.2027 04:00","60","EUR"
        """;
    assertThat(read("2027-10-31T01:00", OLDER + rows)).isEqualTo("0=0.01 60=0.035 120=0.06");
    assertThat(notes).isEmpty();
    zone = "UTC";
    assertThat(read("2027-10-30T23:00", OLDER + rows))
        .isEqualTo("0=0.01 60=0.02 120=0.05 180=0.06");
  }

  @Test
  void newerEntsoeInSpring() {
    String rows =
        """
        28/03/2027 01:30:00 - 28/03/2027 01:45:00,BZN|NL,Without Sequence,10,,
        28/03/2027 01:45:00 (CET) - 28/03/2027 03:00:00 (CEST),BZN|NL,Without Sequence,20,,
        28/03/2027 03:00:00 (CEST) - 28/03/2027 03:15:00,BZN|NL,Without Sequence,30,,
        28/03/2027 03:15:00 - 28/03/2027 03:30:00,BZN|NL,Without Sequence,40,,
        """;
    assertThat(read("2027-03-28T01:30", NEWER + rows)).isEqualTo("0=0.01 15=0.02 90=0.03 105=0.04");
    assertThat(notes).isEmpty();
  }

  @Test
  void newerEntsoeInAutumnQuarterByQuarter() {
    String rows =
        """
        31/10/2027 02:00:00 (CEST) - 31/10/2027 02:15:00 (CEST),BZN|NL,Without Sequence,10,,
        31/10/2027 02:15:00 (CEST) - 31/10/2027 02:30:00 (CEST),BZN|NL,Without Sequence,20,,
        31/10/2027 02:30:00 (CEST) - 31/10/2027 02:45:00 (CEST),BZN|NL,Without Sequence,30,,
        31/10/2027 02:45:00 (CEST) - 31/10/2027 02:00:00 (CET),BZN|NL,Without Sequence,40,,
        31/10/2027 02:00:00 (CET) - 31/10/2027 02:15:00 (CET),BZN|NL,Without Sequence,30,,
        31/10/2027 02:15:00 (CET) - 31/10/2027 02:30:00 (CET),BZN|NL,Without Sequence,-20,,
        31/10/2027 02:30:00 (CET) - 31/10/2027 02:45:00 (CET),BZN|NL,Without Sequence,31,,
        31/10/2027 02:45:00 (CET) - 31/10/2027 03:00:00 (CET),BZN|NL,Without Sequence,60,,
        31/10/2027 03:00:00 - 31/10/2027 03:15:00,BZN|NL,Without Sequence,70,,
        """;
    assertThat(read("2027-10-31T02:00", NEWER + rows))
        .isEqualTo("0=0.02 15=0 30=0.0305 45=0.05 60=0.07");
    assertThat(notes).isEmpty();
  }

  @Test
  void entsoeInUtcGoesByItsArea() {
    String file =
        NEWER.replace("CET/CEST", "UTC")
            + """
            30/10/2027 23:00:00 - 31/10/2027 00:00:00,BZN|SE3,Without Sequence,10,,
            31/10/2027 00:00:00 - 31/10/2027 01:00:00,BZN|SE3,Without Sequence,20,,
            31/10/2027 01:00:00 - 31/10/2027 02:00:00,BZN|SE3,Without Sequence,40,,
            31/10/2027 02:00:00 - 31/10/2027 03:00:00,BZN|SE3,Without Sequence,50,,
            """;
    assertThat(read("2027-10-31T01:00", file)).isEqualTo("0=0.01 60=0.03 120=0.05");
    assertThat(notes)
        .singleElement()
        .asString()
        .contains("assumed", "Europe/Berlin", "--price-zone");
    zone = "Europe/Helsinki";
    assertThat(read("2027-10-31T02:00", file)).isEqualTo("0=0.01 60=0.03 120=0.05");
    assertThat(notes).hasSize(1);
  }

  @Test
  void areasAndSequences() {
    String file =
        NEWER
            + """
            04/01/2027 00:00:00 - 04/01/2027 00:15:00,BZN|DE-LU,Sequence Sequence 2,20,,
            04/01/2027 00:00:00 - 04/01/2027 00:15:00,BZN|DE-LU,Sequence Sequence 1,10,,
            04/01/2027 00:00:00 - 04/01/2027 00:15:00,BZN|FR,Without Sequence,30,,
            """;
    assertThatThrownBy(() -> read(WINTER, file))
        .hasMessageEndingWith("--price-column one of 'DE-LU Sequence 2', 'DE-LU Sequence 1', 'FR'");
    column = "BZN|FR";
    assertThat(read(WINTER, file)).startsWith("0=0.03");
    column = "sequence 2";
    assertThat(read(WINTER, file)).startsWith("0=0.02");
    assertThat(notes).isEmpty();
    column = "de-lu";
    assertThat(read(WINTER, file)).startsWith("0=0.01");
    assertThat(notes).singleElement().asString().contains("'DE-LU Sequence 1'");
  }

  @Test
  void smardInSpring() {
    String rows =
        """
        28.03.2027 00:00;28.03.2027 01:00;1.022,27;1,00;7,00
        28.03.2027 01:00;28.03.2027 02:00;-0,50;1,00;7,00
        28.03.2027 03:00;28.03.2027 04:00;30,00;1,00;7,00
        28.03.2027 04:00;29.03.2027 05:00;40,00;1,00;-
        """;
    column = "deutschland";
    assertThat(read(SPRING, SMARD + rows)).isEqualTo("0=1.02227 60=-0.0005 180=0.03 240=0.04");
    assertThat(tariff.end()).hasValue(300);
    column = "Oesterreich";
    assertThat(read(SPRING, SMARD + rows)).startsWith("0=0.007");
    assertThat(tariff.end()).hasValue(240);
    assertThat(notes).isEmpty();
    column = "DE-LU";
    assertThatThrownBy(() -> read(SPRING, SMARD + rows))
        .hasMessageContaining("'Deutschland/Luxemburg [€/MWh]'");
  }

  @Test
  void smardInAutumn() {
    String rows =
        """
        31.10.2027 00:00;31.10.2027 01:00;5,00;-;-
        31.10.2027 01:00;31.10.2027 02:00;10,00;-;-
        31.10.2027 02:00;31.10.2027 02:00;20,00;-;-
        31.10.2027 02:00;31.10.2027 03:00;25,00;-;-
        31.10.2027 03:00;31.10.2027 04:00;40,00;-;-
        """;
    assertThat(read(AUTUMN, SMARD + rows)).isEqualTo("0=0.005 60=0.01 120=0.0225 180=0.04");
    assertThat(notes).isEmpty();
  }

  @Test
  void nordPoolInSpring() {
    String rows =
        """
        27-03-2027,23 - 00,1,100,1
        28-03-2027,00 - 01,1,200,1
        28-03-2027,01 - 02,1,300,1
        28-03-2027,02 - 03,,,
        28-03-2027,03 - 04,1,400,1
        28-03-2027,04 - 05,1,500,1
        """;
    column = "se1";
    assertThat(read(SPRING, NORD_POOL + rows.replace(' ', '\u00A0')))
        .isEqualTo("0=0.2 60=0.3 180=0.4 240=0.5");
    assertThat(tariff.currency()).isEqualTo("DKK");
    assertThat(notes).isEmpty();
  }

  @Test
  void nordPoolInAutumnIsInCentralTimeForFinlandToo() {
    String rows =
        """
        31-10-2027,01 - 02,1,1,100
        31-10-2027,02 - 03,1,1,200
        31-10-2027,02 - 03,1,1,400
        31-10-2027,03 - 04,1,1,500
        """;
    column = "FI";
    assertThat(read("2027-10-31T01:00", NORD_POOL + rows)).isEqualTo("0=0.1 60=0.3 120=0.5");
    assertThat(notes).singleElement().asString().endsWith("--price-zone Europe/Helsinki");
    zone = "Europe/Helsinki";
    assertThat(read("2027-10-31T02:00", NORD_POOL + rows)).isEqualTo("0=0.1 60=0.3 120=0.5");
  }

  @Test
  void octopusInSpring() {
    String rows =
        """
        2027-03-28 00:00:00+00:00,00:00,C,London,12.345
        2027-03-28 00:30:00+00:00,00:30,C,London,-2.1
        2027-03-28 01:00:00+00:00,02:00,C,London,20
        2027-03-28 01:30:00+00:00,02:30,C,London,30
        """;
    assertThat(read(SPRING, rows)).isEqualTo("0=0.12345 30=-0.021 120=0.2 150=0.3");
    assertThat(tariff.currency()).isEqualTo("GBP");
    assertThat(notes).singleElement().asString().contains("Europe/London");
  }

  @Test
  void octopusInAutumnNewestFirst() {
    String rows =
        """
        2027-10-31T02:00:00Z,02:00,C,London,60
        2027-10-31T01:30:00Z,01:30,C,London,50
        2027-10-31T01:00:00Z,01:00,C,London,40
        2027-10-31T00:30:00Z,01:30,C,London,30
        2027-10-31T00:00:00Z,01:00,C,London,20
        2027-10-30T23:30:00Z,00:30,C,London,10
        """;
    assertThat(read("2027-10-31T00:30", rows)).isEqualTo("0=0.1 30=0.3 60=0.4 90=0.6");
  }

  @Test
  void plainFileAcrossBothChanges() {
    String spring =
        "2027-03-28 00:00,1\n2027-03-28 01:00,2\n2027-03-28 03:00,1\n2027-03-28 04:00,2";
    assertThat(read(SPRING, PLAIN + spring)).isEqualTo("0=1 60=2 180=1 240=2");
    String autumn =
        "2027-10-31 01:00,1\n2027-10-31 02:00,2\n2027-10-31 02:00,3\n2027-10-31 03:00,1";
    assertThat(read("2027-10-31T01:00", PLAIN + autumn)).isEqualTo("0=1 60=2.5 120=1");
    assertThat(notes).isEmpty();
  }
}
