function remove_folder(home, folder)
    % Leaves a scratch folder for `home`, and removes it.
    cd(home);
    confirm_recursive_rmdir(false, 'local');
    rmdir(folder, 's');
end
