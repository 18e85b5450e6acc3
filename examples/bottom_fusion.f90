! gfortran bottom_fusion.f90 $(pkg-config --libs hfuse)
program bottom_fusion
  use, intrinsic :: iso_c_binding
  implicit none
  interface
    type(c_ptr) function hf_context_new() bind(c)
      import
    end function
    type(c_ptr) function hf_calc_new(context) bind(c)
      import
      type(c_ptr), value :: context
    end function
    integer(c_int) function hf_set(calc, name, text) bind(c)
      import
      type(c_ptr), value :: calc
      character(kind=c_char) :: name(*), text(*)
    end function
    integer(c_int) function hf_set_number(calc, name, number) bind(c)
      import
      type(c_ptr), value :: calc
      character(kind=c_char) :: name(*)
      real(c_double), value :: number
    end function
    integer(c_int) function hf_compute(calc) bind(c)
      import
      type(c_ptr), value :: calc
    end function
    real(c_double) function hf_get(calc, key) bind(c)
      import
      type(c_ptr), value :: calc
      character(kind=c_char) :: key(*)
    end function
  end interface
  type(c_ptr) :: calc
  real(c_double) :: sigma

  calc = hf_calc_new(hf_context_new())
  if (.not. c_associated(calc)) error stop 'out of memory'
  if (hf_set(calc, 'process'//c_null_char, 'bbh'//c_null_char) /= 0) error stop 'bad process'
  if (hf_set_number(calc, 'mass'//c_null_char, 125.0_c_double) /= 0) error stop 'bad mass'
  if (hf_compute(calc) /= 0) error stop 'this point cannot be computed'
  sigma = hf_get(calc, 'sigma_pb'//c_null_char)
  print '(f8.6, a)', sigma, ' pb'
end program
